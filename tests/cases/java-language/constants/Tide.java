package harbour;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;

public class Tide extends HttpServlet {
    private static final int LIMIT = 3 * Depths.STEP;
    private static final boolean TRACE = false;

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        String port = request.getParameter("port");
        int depth = 0x10;
        out.println(depth * 2 - LIMIT > 10 ? "deep" : port);
        out.println(depth * 2 - LIMIT > 30 ? "deep" : port); // expect: xss
        if (TRACE) out.println(port);
        switch ("NESW".charAt(2)) {
            case 'N': out.println(port); break;
            case 'S': out.println("south");
            case 'W': out.println(port); break; // expect: xss
            default: out.println(port);
        }
        for (int round = 0; round < 3; round++) {
            if (round == 2) out.println(port); // expect: xss
        }
        int big = Integer.parseInt("1") + 2147483647;
        if (big < 0) out.println(port); // expect: xss
        double half = 7;
        if (half / 2 > 3) out.println(port); // expect: xss
    }
}

interface Depths {
    int STEP = 4;
}
