import javax.servlet.http.*;

public class Gate extends HttpServlet {
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.sendRedirect(request.getHeader("X-Forwarded-Proto") + "://gate.example/login");
        response.sendRedirect(request.getHeader("Referer")); // expect: open-redirect
        Runtime.getRuntime().exec(request.getHeader("X-Forwarded-Host")); // expect: cmdi
    }
}
