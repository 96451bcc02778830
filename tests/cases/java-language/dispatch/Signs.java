package station;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import static station.Signs.Paint.thick;

public class Signs extends HttpServlet {
    interface Painter<T> { String paint(T text); }
    static class Blank implements Painter<String> {
        public String paint(String text) { return ""; }
    }
    static class Bold implements Painter<String> {
        public String paint(String text) { return "<b>" + text + "</b>"; }
        public String paint(Integer number) { return "<b>" + number + "</b>"; }
    }
    static class Paint {
        static String thick(String first, String... rest) { return rest[1]; }
    }
    static class Base {
        protected final String text;
        Base(String text) { this.text = text; }
        Base() { this("plain"); }
        public String toString() { return text; }
    }
    static class Framed extends Base {
        private String frame = "oak";
        Framed(String text) { super(text); }
        Framed() {}
    }
    enum Side {
        LEFT { String show(String text) { return text; } },
        RIGHT { String show(String text) { return ""; } };
        abstract String show(String text);
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        String name = request.getParameter("name");
        Painter<String> blank = new Blank();
        Painter<String> bold = new Bold();
        out.println(blank.paint(name));
        out.println(bold.paint(name)); // expect: xss
        out.println(thick(name, name, "b"));
        out.println(thick("a", "b", name)); // expect: xss
        out.println("" + new Framed());
        out.println("" + new Framed(name)); // expect: xss
        out.println(new Framed(name).frame);
        out.println(Side.LEFT.show(name)); // expect: xss
        class Local {
            String read() { return name; }
        }
        out.println(new Local().read()); // expect: xss
    }
}
