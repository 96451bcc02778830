package hotel;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import java.util.stream.Collectors;

public class Reception extends HttpServlet {
    private PrintWriter page;

    private void greet(String guest) {
        page.println("Welcome, " + guest); // expect: xss
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        page = response.getWriter();
        String guest = request.getParameter("guest");
        greet(guest);
        request.getRequestDispatcher("/room.jsp?guest=" + guest).forward(request, response);
        request.getRequestDispatcher("/rooms/" + guest).forward(request, response); // expect: file-include

        String[] parts = guest.split("[/\\\\]");
        new File("/srv/guests", parts[parts.length - 1]).delete();
        Arrays.stream(guest.split(",")).collect(Collectors.toList()).stream()
                .map(String::trim)
                .forEach(name -> new File("/srv/guests", name).delete()); // expect: path-traversal

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ObjectOutput saved = new ObjectOutputStream(bytes);
        saved.writeObject(guest);
        page.println(new String(bytes.toByteArray())); // expect: xss
    }
}
