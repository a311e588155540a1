package dev.keyproof.junit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** One case as a test, which tells its session when it is over. It needs JUnit's API alone, which is the same from 5.10 to 6. */
record CaseInvocation(ConformanceCase each, Session session)
        implements TestTemplateInvocationContext, ParameterResolver, AfterTestExecutionCallback, TestWatcher {
    @Override
    public String getDisplayName(int index) {
        return each.id();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
        return List.of(this);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == ConformanceCase.class;
    }

    @Override
    public ConformanceCase resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return each;
    }

    /** This is outside the method's {@code @Timeout}, so a test that passes never fails for the time that experiments take. */
    @Override
    public void afterTestExecution(ExtensionContext context) {
        session.afterMethod(each.id());
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
        session.afterTest(each.id());
    }

    @Override
    public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
        session.afterTest(each.id());
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        session.afterTest(each.id());
    }
}
