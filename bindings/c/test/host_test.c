/* The library as a guest: it never ends its host or changes its state. Each test is a process. */
#include <dlfcn.h>
#include <fenv.h>
#include <jni.h>
#include <locale.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

/* Only a test that runs to its end exits with this. */
enum { FINISHED = 42 };

static void in_new_process(void (*test)(void)) {
  pid_t child = fork();
  if (child == 0) {
    test();
    _Exit(FINISHED);
  }
  int status;
  CHECK(waitpid(child, &status, 0) == child);
  if (WIFSIGNALED(status)) psignal(WTERMSIG(status), "a test was killed");
  CHECK(WIFEXITED(status) && WEXITSTATUS(status) == FINISHED);
}

static void missing_java_is_an_error_that_can_be_mended(void) {
  setenv("JAVA_HOME", "/no/such/java", 1);
  CHECK_FAILS(sofi_start(NULL), SOFI_ERROR_JAVA, "/no/such/java");
  unsetenv("JAVA_HOME");
  CHECK(WATER_IS(NULL, "C2v"));
}

static void missing_jars_are_an_error_that_can_be_mended(void) {
  CHECK_FAILS(sofi_start("/no/such/jars"), SOFI_ERROR_JAVA, "/no/such/jars");
  CHECK(WATER_IS(NULL, "C2v"));
}

static void a_jvm_that_aborts_at_its_start_leaves_the_host_running(void) {
  setenv("JAVA_TOOL_OPTIONS", "-Xmx1k", 1);
  CHECK_FAILS(sofi_start(NULL), SOFI_ERROR_JAVA, "heap");
  CHECK_FAILS(sofi_start(NULL), SOFI_ERROR_JAVA, "heap");
}

static void a_full_heap_is_an_error_and_the_next_search_works(void) {
  enum { ATOMS = 2000000 };
  setenv("JAVA_TOOL_OPTIONS", "-Xmx24m", 1);
  sofi_symmetry *symmetry;
  int *types = calloc(ATOMS, sizeof *types);
  double *positions = calloc(3 * ATOMS, sizeof *positions);
  CHECK_FAILS(sofi_find_types(ATOMS, types, positions, NULL, &symmetry), SOFI_ERROR_MEMORY, "heap");
  CHECK(WATER_IS(NULL, "C2v"));
}

static void joins_a_running_jvm(void) {
  char path[4096];
  snprintf(path, sizeof path, "%s/lib/server/libjvm.so", getenv("JAVA_HOME"));
  void *library = dlopen(path, RTLD_NOW);
  CHECK(library);
  jint (*create)(JavaVM **, JNIEnv **, void *) = dlsym(library, "JNI_CreateJavaVM");
  JavaVM *jvm;
  JNIEnv *env;
  CHECK(create(&jvm, &env, &(JavaVMInitArgs){.version = JNI_VERSION_1_8}) == JNI_OK);
  setenv("JAVA_HOME", "/no/such/java", 1);
  CHECK(METHANE_IS(NULL, "Td"));
  CHECK((*env)->FindClass(env, "java/lang/String") && !(*env)->FindClass(env, "org/sofi/core/Sofi"));
}

static void keeps_the_locale_the_signals_and_the_floating_point_traps(void) {
  setenv("LC_ALL", "C.UTF-8", 1);
  signal(SIGINT, SIG_DFL);
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
  int traps = fegetexcept();
  CHECK(METHANE_IS(NULL, "Td"));
  CHECK(!strcmp(setlocale(LC_ALL, NULL), "C"));
  CHECK(signal(SIGINT, SIG_DFL) == SIG_DFL);
  CHECK(fegetexcept() == traps && !fetestexcept(FE_ALL_EXCEPT));
}

static void on_signal(int number) { (void)number; }

static int is_needed_by_java(int number) {
  return number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL ||
         number == SIGRTMAX - 2 || number == SIGRTMAX - 3;
}

static void keeps_every_handler_and_the_mask(void) {
  struct sigaction before[NSIG] = {0}, after;
  sigset_t mask;
  signal(SIGXFSZ, on_signal);
  signal(SIGUSR2, on_signal);
  sigemptyset(&mask);
  sigaddset(&mask, SIGUSR2);
  sigprocmask(SIG_SETMASK, &mask, NULL);
  for (int number = 1; number < NSIG; number++) sigaction(number, NULL, &before[number]);
  CHECK(METHANE_IS(NULL, "Td"));
  sigprocmask(SIG_BLOCK, NULL, &mask);
  for (int number = 1; number < NSIG; number++) {
    if (is_needed_by_java(number) || sigaction(number, NULL, &after) != 0) continue;
    CHECK(after.sa_handler == before[number].sa_handler);
    CHECK(sigismember(&mask, number) == (number == SIGUSR2));
  }
  CHECK(!getenv("_JAVA_SR_SIGNUM"));
}

static void a_signal_that_the_host_waits_for_goes_to_no_thread_of_java(void) {
  CHECK(METHANE_IS(NULL, "Td"));
  sigset_t awaited;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGTERM);
  sigprocmask(SIG_BLOCK, &awaited, NULL);
  kill(getpid(), SIGTERM);
  CHECK(WATER_IS(NULL, "C2v"));
  CHECK(sigwaitinfo(&awaited, NULL) == SIGTERM);
}

static void keeps_the_limit_on_open_files(void) {
  struct rlimit limit;
  getrlimit(RLIMIT_NOFILE, &limit);
  limit.rlim_cur = 200;
  CHECK(setrlimit(RLIMIT_NOFILE, &limit) == 0);
  CHECK(WATER_IS(NULL, "C2v"));
  CHECK(getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur == 200);
}

static void is_refused(void) { CHECK_FAILS(sofi_start(NULL), SOFI_ERROR_JAVA, "fork"); }

static void a_fork_after_the_start_gets_an_error_and_no_hang(void) {
  CHECK(sofi_start(NULL) == SOFI_OK);
  in_new_process(is_refused);
}

int main(void) {
  in_new_process(missing_java_is_an_error_that_can_be_mended);
  in_new_process(missing_jars_are_an_error_that_can_be_mended);
  in_new_process(a_jvm_that_aborts_at_its_start_leaves_the_host_running);
  in_new_process(a_full_heap_is_an_error_and_the_next_search_works);
  in_new_process(joins_a_running_jvm);
  in_new_process(keeps_the_locale_the_signals_and_the_floating_point_traps);
  in_new_process(keeps_every_handler_and_the_mask);
  in_new_process(a_signal_that_the_host_waits_for_goes_to_no_thread_of_java);
  in_new_process(keeps_the_limit_on_open_files);
  in_new_process(a_fork_after_the_start_gets_an_error_and_no_hang);
  puts("host_test passed");
  return 0;
}
