package mill;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;

public class Sieve extends HttpServlet {
    static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<': safe.append("&lt;"); break;
                case '>': safe.append("&gt;"); break;
                default: safe.append(c);
            }
        }
        return safe.toString();
    }

    static boolean isPlain(String text) {
        for (char c : text.toCharArray()) {
            if (!Character.isLetterOrDigit(c)) return false;
        }
        return true;
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        String grain = request.getParameter("grain");
        out.println("<p>" + escape(grain) + "</p>");
        out.println("<p title=\"" + escape(grain) + "\">"); // expect: xss
        if (isPlain(grain)) out.println(grain);
        if (grain.indexOf('<') < 0) out.println(grain);
        if (grain.indexOf('>') == -1) out.println(grain); // expect: xss

        String flour = grain;
        sacks:
        for (String sack : request.getParameterValues("sack")) {
            while (true) {
                if (sack.isEmpty()) break sacks;
                flour = "fine";
                continue sacks;
            }
        }
        out.println(flour); // expect: xss
        String bran = grain;
        check: {
            if (!bran.matches("\\p{Alnum}+")) {
                bran = "";
                break check;
            }
        }
        out.println(bran);
        // The escape ends this comment. \u000a out.println(grain); // expect: xss
    }
}
