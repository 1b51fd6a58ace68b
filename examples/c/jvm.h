/* What sonine.c needs of JNI: one JVM, a way in and out for each thread, and Java's exceptions as codes. */
#ifndef SONINE_JVM_H
#define SONINE_JVM_H

#include <jni.h>

#pragma GCC visibility push(hidden)

/* Starts the JVM and attaches this thread, if that is still to do. Returns NULL if it cannot, and sets the message. */
JNIEnv *jvm_enter(void);

/* Ends what jvm_enter began, and drops the local references. Returns the code of a pending exception, if any. */
int jvm_leave(JNIEnv *env);

/* Sets this thread's message, and returns the code. */
int jvm_report(int code, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The same with the text of a Java object. */
int jvm_report_object(JNIEnv *env, int code, jobject object);

/* A method, which is looked up at its first call. */
typedef struct {
    const char *owner, *name, *signature;
    _Atomic(jclass) class;
    _Atomic(jmethodID) id;
} jvm_method;

/*
 * Calls a method, which is static if `self` is NULL. While an exception is pending it does nothing and gives zero,
 * so that a chain of calls needs one check, in jvm_leave.
 */
jvalue jvm_call(JNIEnv *env, jobject self, jvm_method *method, ...);

#pragma GCC visibility pop

#endif
