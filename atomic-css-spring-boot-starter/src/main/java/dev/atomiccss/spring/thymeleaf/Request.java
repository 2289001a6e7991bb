package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.web.IWebExchange;
import org.thymeleaf.web.servlet.IServletWebExchange;

/** What a rendering knows of its request. A mail has none. */
final class Request {

    private static final Pattern NONCE_SOURCE = Pattern.compile("'nonce-([\\w+/=-]+)'");

    private final ITemplateContext context;
    private final @Nullable IWebExchange exchange;
    private final String path;

    Request(ITemplateContext context, String path) {
        this.context = context;
        this.exchange = context instanceof IWebContext web ? web.getExchange() : null;
        this.path = path;
    }

    boolean exists() {
        return exchange != null;
    }

    /** Not through {@code encodeURL}, which may append a session's id. */
    String stylesheetPath() {
        return (exchange == null ? "" : requireNonNullElse(exchange.getRequest().getApplicationPath(), "")) + path;
    }

    boolean isStylesheet(String href) {
        if (!href.contains(path.substring(1))) {
            return false;
        }
        String address = href.split("[?;#]", 2)[0];
        return address.equals(path) || address.equals(path.substring(1)) || address.equals(stylesheetPath());
    }

    /** A script that fetches a whole page may use only a part of it, and none of its head. */
    boolean isFromScript() {
        return header("Sec-Fetch-Dest").equals("empty") || isFromHtmx() || isFromTurbo();
    }

    boolean isFromHtmx() {
        return !header("HX-Request").isEmpty();
    }

    boolean isFromTurbo() {
        return !header("X-Turbo-Request-Id").isEmpty() || !header("Turbo-Frame").isEmpty();
    }

    /** Tells whether htmx will swap the response into, or in place of, the element with this id. */
    boolean targets(String id) {
        return header("HX-Target").equals(id);
    }

    private String header(String name) {
        return exchange == null ? "" : requireNonNullElse(exchange.getRequest().getHeaderValue(name), "");
    }

    /** From a model or request attribute, or else from a policy that the response already has. */
    @Nullable
    String nonce(String attribute) {
        Object nonce = context.getVariable(attribute);
        if (nonce != null) {
            return String.valueOf(nonce instanceof Supplier<?> lazy ? lazy.get() : nonce);
        }
        String policy = policy();
        Matcher source = NONCE_SOURCE.matcher(policy);
        return source.find(Math.max(0, policy.indexOf("style-src"))) || source.find(0) ? source.group(1) : null;
    }

    /** Tells whether the response has a Content Security Policy already. */
    boolean hasPolicy() {
        return !policy().isEmpty();
    }

    private String policy() {
        return exchange instanceof IServletWebExchange servlet
                        && servlet.getNativeResponseObject() instanceof HttpServletResponse response
                ? requireNonNullElse(response.getHeader("Content-Security-Policy"), "")
                : "";
    }
}
