/* Takes a thread into Java and out again, leaving the host's state as it was. */
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "internal.h"

enum { LOCAL_REFERENCES = 128 };

/* The lock guards the start. After it, these never change. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static JavaVM *jvm;
static jclass calls;
static jobject defaults;
static pthread_key_t attached;

/* The process that began the start. A forked child has the JVM's memory but not its threads. */
static _Atomic pid_t owner;

static void detach(void *unused) {
  (void)unused;
  if (owner == getpid()) (*jvm)->DetachCurrentThread(jvm);
}

static sofi_status connect_once(void) {
  if (jvm) return SOFI_OK;
  if (pthread_key_create(&attached, detach) != 0) {
    return fail(SOFI_ERROR_MEMORY, "the process has no thread-local key left");
  }
  sofi_status status = join_or_start_jvm(&jvm);
  if (status != SOFI_OK) pthread_key_delete(attached);
  return status;
}

/* A thread stays attached until it ends, because attaching costs more than a small search. */
static sofi_status attach(JNIEnv **env) {
  if ((*jvm)->GetEnv(jvm, (void **)env, JNI_VERSION_1_8) != JNI_OK) {
    if (attach_thread(jvm, env) != JNI_OK) {
      return fail(SOFI_ERROR_JAVA, "this thread cannot enter Java; its stack may be too small");
    }
    pthread_setspecific(attached, jvm);
  }
  if ((**env)->PushLocalFrame(*env, LOCAL_REFERENCES) == JNI_OK) return SOFI_OK;
  (**env)->ExceptionClear(*env);
  return fail(SOFI_ERROR_MEMORY, "Java is out of memory");
}

static sofi_status load(JNIEnv *env, const char *jar_folder) {
  jclass loaded;
  sofi_status status = load_native_calls(env, jar_folder, &loaded);
  if (status != SOFI_OK) return status;
  jobject search = call_static(env, loaded, "defaults", "()" SOFI_CLASS);
  if (!search) return fail_with_exception(env, NULL);
  calls = (*env)->NewGlobalRef(env, loaded);
  defaults = calls ? (*env)->NewGlobalRef(env, search) : NULL;
  return defaults ? SOFI_OK : fail(SOFI_ERROR_MEMORY, "Java is out of memory");
}

/* Loading the first jar starts one more thread of Java's. */
static sofi_status load_once(JNIEnv *env, const char *jar_folder) {
  if (defaults) return SOFI_OK;
  sigset_t mask;
  block_host_signals(&mask);
  sofi_status status = load(env, jar_folder);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  return status;
}

static sofi_status prepare(visit *java, const char *jar_folder) {
  sofi_status status = connect_once();
  if (status == SOFI_OK) status = attach(&java->env);
  if (status != SOFI_OK) return status;
  status = load_once(java->env, jar_folder);
  if (status != SOFI_OK) (*java->env)->PopLocalFrame(java->env, NULL);
  java->calls = calls;
  java->defaults = defaults;
  return status;
}

sofi_status enter(visit *java, const char *jar_folder) {
  pid_t first = 0;
  if (!atomic_compare_exchange_strong(&owner, &first, getpid()) && first != getpid()) {
    return fail(SOFI_ERROR_JAVA, "Java does not survive a fork; fork before the first call");
  }
  /* Java needs the default rounding, and no traps such as those of gfortran -ffpe-trap. */
  fegetenv(&java->host_floats);
  fesetenv(FE_DFL_ENV);
  pthread_mutex_lock(&lock);
  sofi_status status = prepare(java, jar_folder);
  pthread_mutex_unlock(&lock);
  if (status != SOFI_OK) fesetenv(&java->host_floats);
  return status;
}

sofi_status leave(visit *java, sofi_status status) {
  JNIEnv *env = java->env;
  if ((*env)->ExceptionCheck(env)) status = fail_with_exception(env, java->calls);
  (*env)->PopLocalFrame(env, NULL);
  fesetenv(&java->host_floats);
  return status == SOFI_OK ? succeed() : status;
}

jobject call_static(JNIEnv *env, jclass kind, const char *name, const char *signature, ...) {
  if ((*env)->ExceptionCheck(env)) return NULL;
  jmethodID method = (*env)->GetStaticMethodID(env, kind, name, signature);
  va_list values;
  va_start(values, signature);
  jobject result = method ? (*env)->CallStaticObjectMethodV(env, kind, method, values) : NULL;
  va_end(values);
  return (*env)->ExceptionCheck(env) ? NULL : result;
}

jbyteArray new_bytes(JNIEnv *env, const char *bytes, jsize length) {
  jbyteArray array = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewByteArray(env, length);
  if (array && length) (*env)->SetByteArrayRegion(env, array, 0, length, (const jbyte *)bytes);
  return array;
}

jdoubleArray new_doubles(JNIEnv *env, const double *numbers, jsize length) {
  jdoubleArray array = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewDoubleArray(env, length);
  if (array && length) (*env)->SetDoubleArrayRegion(env, array, 0, length, numbers);
  return array;
}

sofi_status sofi_start(const char *jar_folder) {
  visit java;
  sofi_status status = enter(&java, jar_folder);
  return status == SOFI_OK ? leave(&java, SOFI_OK) : status;
}

const char *sofi_version(void) { return SOFI_VERSION; }
