/* Joins the process's Java virtual machine, or finds and starts one without risking the process. */
#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

typedef jint (*list_function)(JavaVM **, jsize, jsize *);
typedef jint (*create_function)(JavaVM **, void **, void *);

/* A process gets one attempt to create a JVM. This is its state. */
static enum { UNTRIED, STARTING, RUNNING, FAILED } _Atomic stage;
static sem_t settled;
static JavaVM *created;
static char complaints[1024];

/* $JAVA_HOME, or else the folder above the one that holds the java on the PATH. */
static int find_java_home(char home[PATH_MAX]) {
  const char *given = getenv("JAVA_HOME");
  if (given && *given) return snprintf(home, PATH_MAX, "%s", given) < PATH_MAX;
  for (const char *rest = getenv("PATH"); rest && *rest; rest += strspn(rest, ":")) {
    int length = (int)strcspn(rest, ":");
    char java[PATH_MAX];
    snprintf(java, sizeof java, "%.*s/java", length, rest);
    if (access(java, X_OK) == 0 && realpath(java, home)) {
      for (int level = 0; level < 2 && strrchr(home, '/'); level++) *strrchr(home, '/') = '\0';
      return 1;
    }
    rest += length;
  }
  return 0;
}

static sofi_status open_libjvm(void **library) {
  *library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
  if (*library) return SOFI_OK;
  char home[PATH_MAX];
  if (!find_java_home(home)) {
    return fail(SOFI_ERROR_JAVA, "found no Java: set JAVA_HOME, or put Java 17 or later on the PATH");
  }
  char path[PATH_MAX + 32];
  snprintf(path, sizeof path, "%s/lib/server/libjvm.so", home);
  *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
  if (*library) return SOFI_OK;
  return fail(SOFI_ERROR_JAVA, "%s; set JAVA_HOME to Java 17 or later", dlerror());
}

/* What the JVM prints while it starts becomes the error message. Later output passes through. */
static jint JNICALL on_print(FILE *stream, const char *format, va_list values) {
  if (stage == RUNNING) return vfprintf(stream, format, values);
  size_t used = strlen(complaints);
  return vsnprintf(complaints + used, sizeof complaints - used, format, values);
}

/* A JVM that cannot start ends the process when this hook returns, so then it never returns. */
static void JNICALL on_abort(void) {
  if (stage == RUNNING) return;
  stage = FAILED;
  sem_post(&settled);
  for (;;) pause();
}

static void JNICALL on_java_exit(jint code) {
  (void)code;
  on_abort();
}

static void *create_jvm(void *library) {
  block_host_signals(NULL);
  JavaVMOption options[] = {{"vfprintf", (void *)on_print},
                            {"abort", (void *)on_abort},
                            {"exit", (void *)on_java_exit},
#include "jvm_options.h"
  };
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, sizeof options / sizeof *options, options, JNI_FALSE};
  create_function create = (create_function)dlsym(library, "JNI_CreateJavaVM");
  void *env;
  int started = create && create(&created, &env, &arguments) == JNI_OK;
  if (started) (*created)->DetachCurrentThread(created);
  stage = started ? RUNNING : FAILED;
  sem_post(&settled);
  return NULL;
}

/* Uses a thread of its own, which on_abort can stop. */
static void start_jvm(void *library) {
  host_state host;
  save_host(&host);
  pthread_t thread;
  stage = STARTING;
  sem_init(&settled, 0, 0);
  if (pthread_create(&thread, NULL, create_jvm, library) == 0) {
    pthread_detach(thread);
    while (sem_wait(&settled) != 0) continue;
  } else {
    stage = FAILED;
    strcpy(complaints, "the process can start no more threads");
  }
  restore_host(&host);
}

sofi_status join_or_start_jvm(JavaVM **jvm) {
  if (stage == UNTRIED) {
    void *library;
    sofi_status status = open_libjvm(&library);
    if (status != SOFI_OK) return status;
    list_function list = (list_function)dlsym(library, "JNI_GetCreatedJavaVMs");
    jsize count = 0;
    if (list && list(jvm, 1, &count) == JNI_OK && count > 0) return SOFI_OK;
    start_jvm(library);
  }
  if (stage != RUNNING) return fail(SOFI_ERROR_JAVA, "Java could not start: %s", complaints);
  *jvm = created;
  return SOFI_OK;
}
