import javax.servlet.http.*;
import org.example.Registry;

public class Kennel extends HttpServlet {
    static class Dog {
        String name;
        String breed = "collie";
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        Dog dog = new Dog();
        dog.name = request.getParameter("name");
        Dog checked = Registry.check(dog);
        response.getWriter().print(checked.name); // expect: xss
        response.getWriter().print(checked.breed);
        for (Dog each : Registry.<Dog>litterOf(dog)) {
            response.getWriter().print(each.name); // expect: xss
            response.getWriter().print(each.breed);
        }
        response.getWriter().print(Registry.describe(dog)); // expect: xss
        Dog parsed = Registry.parse(request.getParameter("dog"));
        response.getWriter().print(parsed.breed); // expect: xss
    }
}
