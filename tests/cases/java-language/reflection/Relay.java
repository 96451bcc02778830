package radio;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import java.lang.reflect.Method;

public class Relay extends HttpServlet {
    private static String latest;
    private static final Map<String, String> LOG = new HashMap<>();

    public String repeat(String message) { return message; }
    public String drop(String message) { return "dropped"; }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        String message = request.getParameter("message");
        Object relay = Class.forName("radio.Relay").getDeclaredConstructor().newInstance();
        Method repeat = Relay.class.getMethod("repeat", String.class);
        out.println(repeat.invoke(relay, message)); // expect: xss
        out.println(relay.getClass().getMethod("drop", String.class).invoke(relay, message));
        Class.forName(message); // expect: codei
        latest = message;
        LOG.put("last", message);
        LOG.put("count", "1");
    }

    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.getWriter().println(latest); // expect: xss
        response.getWriter().println(LOG.get("last")); // expect: xss
        response.getWriter().println(LOG.get("count"));
    }
}
