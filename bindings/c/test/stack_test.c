/* Each thread can use the megabytes of stack that the argument gives, before a search and after. */
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include "check.h"

static size_t bytes;

/* Searches from below an automatic array, of which every 64th page is written. */
static void search_from_deep_in_the_stack(void) {
  volatile char array[bytes];
  for (size_t at = bytes; at > 0; at -= 1 << 18) array[at - 1] = 7;
  CHECK(METHANE_IS(NULL, "Td"));
  CHECK(array[bytes - 1] == 7);
}

static void *search_at_both_ends(void *unused) {
  CHECK(WATER_IS(NULL, "C2v"));
  search_from_deep_in_the_stack();
  CHECK(WATER_IS(NULL, "C2v"));
  return unused;
}

int main(int count, char **arguments) {
  CHECK(count == 2);
  bytes = (size_t)atol(arguments[1]) << 20;
  struct rlimit before, after;
  getrlimit(RLIMIT_STACK, &before);
  search_at_both_ends(NULL);
  getrlimit(RLIMIT_STACK, &after);
  CHECK(after.rlim_cur == before.rlim_cur);
  CHECK(sbrk(1 << 20) != (void *)-1);

  pthread_t thread;
  pthread_attr_t size;
  pthread_attr_init(&size);
  pthread_attr_setstacksize(&size, bytes + (1 << 20));
  CHECK(pthread_create(&thread, &size, search_at_both_ends, NULL) == 0);
  pthread_join(thread, NULL);
  printf("stack_test passed with %s MB\n", arguments[1]);
  return 0;
}
