package kitchen;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import java.util.function.*;
import java.util.stream.Collectors;
import org.owasp.encoder.Encode;

public class Garnish extends HttpServlet {
    interface Step { String run(String dish); }

    record Dish(String name, String table) {}

    static String serve(String dish, Step step) { return step.run(dish); }
    static String shout(String dish) { return dish.toUpperCase(); }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        String dish = request.getParameter("dish");
        out.println(serve(dish, each -> "soup"));
        out.println(serve(dish, Garnish::shout)); // expect: xss
        out.println(serve(dish, Encode::forHtml));
        Supplier<String> later = () -> dish;
        out.println(later.get()); // expect: xss
        Function<String, String> safe = Encode::forHtml;
        out.println(safe.apply(dish));

        StringBuilder menu = new StringBuilder();
        List<String> copies = new ArrayList<>();
        List.of(dish).forEach(each -> menu.append(each));
        List.of(dish).forEach(copies::add);
        out.println(menu); // expect: xss
        out.println(copies.get(0)); // expect: xss
        List.of(dish).forEach(out::println); // expect: xss

        List<Dish> dishes = List.of(new Dish(dish, "four"));
        out.println(dishes.stream().map(Dish::table).collect(Collectors.joining(", ")));
        out.println(dishes.stream().map(Dish::name).collect(Collectors.joining(", "))); // expect: xss
        out.println(Optional.of(dish).filter(each -> each.matches("[a-z]+")).orElse("none"));
        out.println(Optional.of(dish).filter(each -> !each.isEmpty()).orElse("none")); // expect: xss
    }
}
