package dev.keyproof.junit;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Fails a test that returns without verifying its case, which would otherwise pass any engine. */
final class VerificationGuard implements InvocationInterceptor {
    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        invocation.proceed();
        if (call.getArguments().stream()
                .noneMatch(argument -> argument instanceof ConformanceCase each && each.wasVerified())) {
            throw new AssertionError("a @KeyproofTest method must take a ConformanceCase and call its verify()");
        }
    }
}
