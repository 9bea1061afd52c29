/* What the library's files share. The linker exports only the names that start with sofi_. */
#ifndef SOFI_INTERNAL_H
#define SOFI_INTERNAL_H

#include <fenv.h>
#include <jni.h>
#include <signal.h>

#include "sofi.h"

#define SOFI_CLASS "Lorg/sofi/core/Sofi;"
#define STRUCTURE_CLASS "Lorg/sofi/api/Structure;"

struct sofi_options {
  jobject search; /* a global reference to an immutable Sofi */
};

/* One visit of a thread to Java. */
typedef struct {
  JNIEnv *env;
  jclass calls;     /* NativeCalls */
  jobject defaults; /* the Sofi for NULL options */
  fenv_t host_floats;
} visit;

/* One structure of the caller's, with either species or types. Messages start with its name. */
typedef struct {
  const char *name;
  int count;
  const char *const *species;
  const int *types;
  const double *positions;
} atoms;

/* What a starting JVM changes and can do without. */
typedef struct {
  char *locale;
  struct sigaction broken_pipe, file_too_large;
  int named_suspend_signal;
} host_state;

/* host.c. The first two go around the start of the JVM. */
void save_host(host_state *host);
void restore_host(host_state *host);
void block_host_signals(sigset_t *before);
jint attach_thread(JavaVM *jvm, JNIEnv **env);

/* error.c */
sofi_status succeed(void);
sofi_status fail(sofi_status status, const char *format, ...) __attribute__((format(printf, 2, 3)));
sofi_status fail_with_exception(JNIEnv *env, jclass calls);

/* jvm.c. The caller holds the lock of visit.c. */
sofi_status join_or_start_jvm(JavaVM **jvm);

/* jars.c */
sofi_status load_native_calls(JNIEnv *env, const char *jar_folder, jclass *calls);

/* visit.c. If enter succeeds, leave must follow; it turns a pending exception into the status. */
sofi_status enter(visit *java, const char *jar_folder);
sofi_status leave(visit *java, sofi_status status);

/* These do nothing and return NULL while an exception is pending, so that calls can be chained. */
jobject call_static(JNIEnv *env, jclass owner, const char *name, const char *signature, ...);
jbyteArray new_bytes(JNIEnv *env, const char *bytes, jsize length);
jdoubleArray new_doubles(JNIEnv *env, const double *numbers, jsize length);

/* atoms.c. new_structure takes checked atoms, and chains like the calls above. */
sofi_status check_atoms(const atoms *given);
jobject new_structure(visit *java, const atoms *given);

/* result.c */
sofi_status copy_symmetry(JNIEnv *env, jobject flat, sofi_symmetry **symmetry);
sofi_status copy_alignment(JNIEnv *env, jobject flat, sofi_alignment **alignment);

#endif
