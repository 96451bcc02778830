package depot;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;

public class Parcel extends HttpServlet {
    sealed interface Item permits Letter, Crate {}
    record Letter(String sender, String stamp) implements Item {}
    record Crate(int weight, Letter note) implements Item {}

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        Item item = new Crate(3, new Letter(request.getParameter("from"), "blue"));
        if (item instanceof Crate(int weight, Letter(var sender, var stamp))) {
            out.println(weight + stamp);
            out.println(sender); // expect: xss
        }
        Object given = request.getParameter("kind");
        String label = switch (given) {
            case Integer number -> "No. " + number;
            case String text when text.matches("\\w+") -> text;
            case null, default -> "unknown";
        };
        out.println(label);
        out.println(given instanceof String text && !text.isBlank() ? text : ""); // expect: xss
        out.println(switch (request.getParameter("size")) { // expect: xss
            case "s": case "m": yield "small";
            default: yield request.getParameter("size");
        });
    }
}
