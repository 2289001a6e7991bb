package dev.atomiccss.spring;

import java.util.Locale;
import java.util.Map;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** For pages whose variables are too large for an address. */
public final class WebContexts {
    private WebContexts() {}

    public static WebContext of(Map<String, Object> variables) {
        MockServletContext servletContext = new MockServletContext();
        return new WebContext(
                JakartaServletWebApplication.buildApplication(servletContext)
                        .buildExchange(new MockHttpServletRequest(servletContext), new MockHttpServletResponse()),
                Locale.ROOT,
                variables);
    }
}
