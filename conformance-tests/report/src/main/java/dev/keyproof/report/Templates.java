package dev.keyproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import com.github.mustachejava.util.HtmlEscaper;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;

/** Fills the Mustache templates beside this class. Every {{value}} is escaped for HTML and XML. */
final class Templates {
    private static final MustacheFactory FACTORY =
            new DefaultMustacheFactory(name -> new InputStreamReader(
                    Objects.requireNonNull(Templates.class.getResourceAsStream(name), name), UTF_8)) {
                @Override
                public void encode(String value, Writer writer) {
                    HtmlEscaper.escape(PlainText.printable(value), writer);
                }
            };

    private Templates() {}

    /** For a {{{value}}} that is too long to be cut as other text is. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\0", "");
    }

    static String fill(String template, Map<String, ?> values) {
        return FACTORY.compile(template + ".mustache")
                .execute(new StringWriter(), values)
                .toString();
    }
}
