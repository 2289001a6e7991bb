package dev.atomiccss.spring.web;

import dev.atomiccss.spring.sheet.Body;
import dev.atomiccss.spring.sheet.Styles;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Enumeration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.HttpRequestHandler;

/** Serves the merged stylesheet at the bare path, and the sheet that a link describes at that link. */
public final class StylesheetController implements HttpRequestHandler {
    private static final String GZIP_TAG = "-gzip";

    private final Styles styles;

    /** Serves these styles. */
    public StylesheetController(Styles styles) {
        this.styles = styles;
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String method = request.getMethod();
        if (!method.equals("GET") && !method.equals("HEAD")) {
            response.setHeader(HttpHeaders.ALLOW, "GET, HEAD, OPTIONS");
            response.setStatus(
                    method.equals("OPTIONS") ? HttpServletResponse.SC_OK : HttpServletResponse.SC_METHOD_NOT_ALLOWED);
            return;
        }
        String version = request.getParameter("v");
        String classes = request.getParameter("c");
        boolean bare = version == null && classes == null;
        Body body;
        try {
            body = bare ? styles.current().merged() : styles.current().linked(classes);
        } catch (IllegalArgumentException malformed) {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter().println("This is not a stylesheet link: " + malformed.getMessage());
            return;
        }
        // In a rolling deploy another version's link gets our best sheet, which no cache may keep.
        response.setHeader(
                HttpHeaders.CACHE_CONTROL,
                bare
                        ? "no-cache"
                        : body.version().equals(version) ? "public, max-age=31536000, immutable" : "no-store");
        send(body, request, response);
    }

    private static void send(Body body, HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean gzip = acceptsGzip(request.getHeader(HttpHeaders.ACCEPT_ENCODING));
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        response.setHeader(HttpHeaders.ETAG, '"' + body.version() + (gzip ? GZIP_TAG : "") + '"');
        if (isCurrent(request.getHeaders(HttpHeaders.IF_NONE_MATCH), body.version())) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        byte[] bytes = body.bytes(gzip);
        if (gzip) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        response.setContentType("text/css;charset=UTF-8");
        response.setContentLength(bytes.length);
        if (!request.getMethod().equals("HEAD")) {
            response.getOutputStream().write(bytes);
        }
    }

    /** A tag counts whether it is weak or strong, and for whichever encoding it was given. */
    private static boolean isCurrent(Enumeration<String> headers, String version) {
        while (headers.hasMoreElements()) {
            String tags = headers.nextElement();
            if (tags.strip().equals("*")
                    || tags.contains('"' + version + '"')
                    || tags.contains('"' + version + GZIP_TAG + '"')) {
                return true;
            }
        }
        return false;
    }

    private static boolean acceptsGzip(@Nullable String header) {
        int start = header == null ? -1 : header.toLowerCase(Locale.ROOT).indexOf("gzip");
        if (header == null || start < 0) {
            return false;
        }
        int comma = header.indexOf(',', start);
        String parameters = header.substring(start + "gzip".length(), comma < 0 ? header.length() : comma);
        return parameters.isEmpty() || !parameters.matches("\\s*;\\s*[qQ]=0(\\.0*)?\\s*");
    }
}
