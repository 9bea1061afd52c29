/* Keeps the host's signals, locale and stack from the JVM. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "internal.h"

/* Names the signal with which Java suspends its threads. It would take SIGUSR2. */
static const char SUSPEND_VARIABLE[] = "_JAVA_SR_SIGNUM";

/* The stack that Java is told of when the main thread's has no limit. */
static const rlim_t LARGEST_STACK = (rlim_t)1 << (sizeof(void *) > 4 ? 40 : 29);

void save_host(host_state *host) {
  host->locale = strdup(setlocale(LC_ALL, NULL));
  /* Java takes these two only to ignore them. */
  sigaction(SIGPIPE, NULL, &host->broken_pipe);
  sigaction(SIGXFSZ, NULL, &host->file_too_large);
  host->named_suspend_signal = getenv(SUSPEND_VARIABLE) != NULL;
  char number[16];
  snprintf(number, sizeof number, "%d", SIGRTMAX - 3);
  setenv(SUSPEND_VARIABLE, number, 0);
}

void restore_host(host_state *host) {
  if (!host->named_suspend_signal) unsetenv(SUSPEND_VARIABLE);
  sigaction(SIGPIPE, &host->broken_pipe, NULL);
  sigaction(SIGXFSZ, &host->file_too_large, NULL);
  if (host->locale) setlocale(LC_ALL, host->locale);
  free(host->locale);
}

/* The threads that Java now starts inherit the mask, and so take no signal meant for the host. */
void block_host_signals(sigset_t *before) {
  const int needed[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGRTMAX - 2, SIGRTMAX - 3};
  sigset_t blocked;
  sigfillset(&blocked);
  for (size_t k = 0; k < sizeof needed / sizeof *needed; k++) sigdelset(&blocked, needed[k]);
  pthread_sigmask(SIG_BLOCK, &blocked, before);
}

/*
 * Java maps guard pages at the end of a thread's stack. An unlimited main stack ends where the
 * heap of malloc does, which may grow into them. So the stack has a limit while Java looks.
 */
jint attach_thread(JavaVM *jvm, JNIEnv **env) {
  struct rlimit own;
  int bounded = syscall(SYS_gettid) == getpid() && getrlimit(RLIMIT_STACK, &own) == 0 &&
                own.rlim_cur > LARGEST_STACK &&
                setrlimit(RLIMIT_STACK, &(struct rlimit){LARGEST_STACK, own.rlim_max}) == 0;
  jint status = (*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **)env, NULL);
  if (bounded) setrlimit(RLIMIT_STACK, &own);
  return status;
}
