package bank;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import java.text.MessageFormat;

public class Ledger extends HttpServlet {
    static void row(Writer to, String text) throws IOException {
        to.write("<td>" + text + "</td>"); // expect: xss
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String payee = request.getParameter("payee");
        row(new BufferedWriter(new OutputStreamWriter(response.getOutputStream())), payee);
        new PrintWriter(new FileWriter("/var/log/ledger")).println(payee);
        StringWriter buffer = new StringWriter();
        new PrintWriter(buffer).print(payee);
        PrintWriter out = response.getWriter();
        out.print(buffer.toString()); // expect: xss
        out.printf(Locale.UK, "<p>%d</p>", payee.length());
        out.printf(Locale.UK, "<p>%s</p>", payee); // expect: xss
        out.print(MessageFormat.format("<p>{0}</p>", "fixed", payee));
        out.print(MessageFormat.format("<p>{1}</p>", "fixed", payee)); // expect: xss
        StringBuilder link = new StringBuilder("<a title='");
        link.append(payee.replace("<", "&lt;").replace("\"", "&quot;")).append("'>");
        out.print(link); // expect: xss
        link.setLength(0);
        out.print(link.append("<b>").append(payee.replaceAll("[<>]", "")));
    }

    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.setContentType("application/json");
        response.getWriter().print(request.getParameter("payee"));
        request.getSession().setAttribute("payee", request.getParameter("payee"));
        request.getSession().setAttribute("branch", "north");
    }

    protected void doPut(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.getWriter().print(request.getSession().getAttribute("branch"));
        response.getWriter().print(request.getSession().getAttribute("payee")); // expect: xss
        response.setHeader("Location", request.getParameter("next")); // expect: open-redirect
        response.setHeader("X-Next", request.getParameter("next"));
    }
}
