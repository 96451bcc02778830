package forge;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;

public class Broken extends HttpServlet {
    void unfinished() {
        int width = ;
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String metal = request.getParameter("metal")
        response.getWriter().println(metal); // expect: xss
    }
}
