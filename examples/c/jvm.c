#define _POSIX_C_SOURCE 200809L
#include "jvm.h"

#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sonine.h"

enum { MESSAGE_SIZE = 2048, MAX_FLAGS = 64, LOCAL_REFERENCES = 32 };

static const char *const FLAGS[] = {
    "--add-modules=jdk.incubator.vector",
    "--enable-native-access=ALL-UNNAMED",
    /* Ctrl-C and the other signals that end a program stay the host's. */
    "-Xrs",
    /* The vector kernels crawl until they are compiled, so compile them early. */
    "-XX:CompileCommand=quiet",
    "-XX:CompileCommand=CompileThresholdScaling,dev.sonine.simd.*::*,0.002",
};

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t attached;
static JavaVM *jvm;
static pid_t process;
static char why_no_jvm[MESSAGE_SIZE];
static _Thread_local char message[MESSAGE_SIZE];
static _Thread_local fenv_t hosts_arithmetic;

const char *sonine_message(void) {
    return message;
}

int jvm_report(int code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return code;
}

int jvm_report_object(JNIEnv *env, int code, jobject object) {
    static jvm_method value_of = {"java/lang/String", "valueOf", "(Ljava/lang/Object;)Ljava/lang/String;"};
    jstring string = jvm_call(env, NULL, &value_of, object).l;
    const char *text = string ? (*env)->GetStringUTFChars(env, string, NULL) : NULL;
    jvm_report(code, "%s", text ? text : "Java has no memory left, even for a message");
    if (text) (*env)->ReleaseStringUTFChars(env, string, text);
    (*env)->ExceptionClear(env);
    return code;
}

static void detach(void *unused) {
    (void) unused;
    (*jvm)->DetachCurrentThread(jvm);
}

static void create(char *class_path, char *users_flags) {
    JavaVMOption options[MAX_FLAGS] = {{.optionString = class_path}};
    int count = 1;
    for (size_t i = 0; i < sizeof FLAGS / sizeof *FLAGS; i++) options[count++].optionString = (char *) FLAGS[i];
    char *rest;
    for (char *flag = strtok_r(users_flags, " \t\n", &rest); flag; flag = strtok_r(NULL, " \t\n", &rest)) {
        if (count == MAX_FLAGS) {
            snprintf(why_no_jvm, sizeof why_no_jvm, "SONINE_OPTS holds too many flags");
            return;
        }
        options[count++].optionString = flag;
    }
    JavaVMInitArgs arguments = {.version = JNI_VERSION_21, .nOptions = count, .options = options};
    JavaVM *created;
    void *env;
    jint status = JNI_CreateJavaVM(&created, &env, &arguments);
    if (status != JNI_OK) {
        snprintf(why_no_jvm, sizeof why_no_jvm, "the JVM did not start (JNI error %d): %s", (int) status,
                 status == JNI_EEXIST ? "this process has one already" : "check SONINE_OPTS");
        return;
    }
    /* This thread attaches again like any other, so that it is detached when it ends. */
    (*created)->DetachCurrentThread(created);
    process = getpid();
    jvm = created;
}

static void start(void) {
    const char *jar = getenv("SONINE_JAR"), *flags = getenv("SONINE_OPTS");
    if (!jar || !*jar) jar = SONINE_DEFAULT_JAR;
    if (access(jar, R_OK) != 0) {
        snprintf(why_no_jvm, sizeof why_no_jvm, "cannot read %s; set SONINE_JAR to the path of sonine.jar", jar);
        return;
    }
    char *class_path = malloc(sizeof "-Djava.class.path=" + strlen(jar));
    char *users_flags = strdup(flags ? flags : "");
    char *hosts_locale = strdup(setlocale(LC_ALL, NULL));
    if (class_path && users_flags && hosts_locale && pthread_key_create(&attached, detach) == 0) {
        create(strcat(strcpy(class_path, "-Djava.class.path="), jar), users_flags);
        /* The JVM takes the environment's locale, in which the host might print 1,5 for 1.5. */
        setlocale(LC_ALL, hosts_locale);
    } else {
        snprintf(why_no_jvm, sizeof why_no_jvm, "there is no memory to start the JVM");
    }
    free(class_path);
    free(users_flags);
    free(hosts_locale);
}

static JNIEnv *refuse(const char *reason) {
    jvm_report(SONINE_NO_JVM, "%s", reason);
    fesetenv(&hosts_arithmetic);
    return NULL;
}

JNIEnv *jvm_enter(void) {
    message[0] = '\0';
    /* The JVM cannot run with traps on floating-point exceptions, which Fortran programs often set. */
    fegetenv(&hosts_arithmetic);
    fesetenv(FE_DFL_ENV);
    pthread_once(&once, start);
    if (!jvm) return refuse(why_no_jvm);
    if (process != getpid()) return refuse("the JVM does not survive a fork; fork before the first call");
    JNIEnv *env;
    if ((*jvm)->GetEnv(jvm, (void **) &env, JNI_VERSION_21) != JNI_OK) {
        if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **) &env, NULL) != JNI_OK) {
            return refuse("this thread cannot join the JVM; its stack may be too small");
        }
        pthread_setspecific(attached, env);
    }
    if ((*env)->PushLocalFrame(env, LOCAL_REFERENCES) != JNI_OK) {
        (*env)->ExceptionClear(env);
        return refuse("the JVM has no memory for a call");
    }
    return env;
}

static int code_of(JNIEnv *env, jthrowable error) {
    static const struct {
        const char *name;
        int code;
    } KINDS[] = {
        {"java/lang/IllegalArgumentException", SONINE_BAD_ARGUMENT},
        {"java/lang/OutOfMemoryError", SONINE_OUT_OF_MEMORY},
        {"java/lang/LinkageError", SONINE_NO_JVM},
    };
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++) {
        jclass kind = (*env)->FindClass(env, KINDS[i].name);
        (*env)->ExceptionClear(env);
        if (kind && (*env)->IsInstanceOf(env, error, kind)) return KINDS[i].code;
    }
    return SONINE_FAILED;
}

int jvm_leave(JNIEnv *env) {
    static jvm_method get_message = {"java/lang/Throwable", "getMessage", "()Ljava/lang/String;"};
    int code = SONINE_OK;
    jthrowable error = (*env)->ExceptionOccurred(env);
    if (error) {
        (*env)->ExceptionClear(env);
        code = code_of(env, error);
        /* Sonine's refusals explain themselves. Other errors need the name of their class. */
        jobject text = code == SONINE_BAD_ARGUMENT ? jvm_call(env, error, &get_message).l : NULL;
        jvm_report_object(env, code, text ? text : error);
    }
    (*env)->PopLocalFrame(env, NULL);
    fesetenv(&hosts_arithmetic);
    return code;
}

/* Threads may race here, and then find the same method. */
static jmethodID look_up(JNIEnv *env, jvm_method *method, int is_static) {
    jclass class = (*env)->FindClass(env, method->owner);
    if (!class) return NULL;
    method->class = (*env)->NewGlobalRef(env, class);
    jmethodID id = is_static ? (*env)->GetStaticMethodID(env, class, method->name, method->signature)
                             : (*env)->GetMethodID(env, class, method->name, method->signature);
    (*env)->DeleteLocalRef(env, class);
    return method->id = id;
}

jvalue jvm_call(JNIEnv *env, jobject self, jvm_method *method, ...) {
    jvalue result = {.j = 0};
    if ((*env)->ExceptionCheck(env)) return result;
    jmethodID id = method->id;
    if (!id && !(id = look_up(env, method, !self))) return result;
    va_list arguments;
    va_start(arguments, method);
    switch (self ? strchr(method->signature, ')')[1] : 0) {
        case 0: result.l = (*env)->CallStaticObjectMethodV(env, method->class, id, arguments); break;
        case 'V': (*env)->CallVoidMethodV(env, self, id, arguments); break;
        case 'I': result.i = (*env)->CallIntMethodV(env, self, id, arguments); break;
        case 'D': result.d = (*env)->CallDoubleMethodV(env, self, id, arguments); break;
        default: result.l = (*env)->CallObjectMethodV(env, self, id, arguments);
    }
    va_end(arguments);
    return (*env)->ExceptionCheck(env) ? (jvalue) {.j = 0} : result;
}
