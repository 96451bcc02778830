package ferry;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;

public class Queue extends HttpServlet {
    static void board(List<String> cars, String car) { cars.add(car); }
    static void mark(String[] lanes, String text) { lanes[1] = text; }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        String car = request.getParameter("car");
        List<String> cars = new ArrayList<>();
        cars.add("first");
        cars.add(car);
        cars.add("third");
        out.println(cars.get(0));
        cars.remove(0);
        out.println(cars.get(0)); // expect: xss
        out.println(cars.get(1));
        Collections.reverse(cars);
        out.println(cars.get(1)); // expect: xss

        List<String> deck = new LinkedList<>();
        List<String> alias = deck;
        board(alias, car);
        out.println(deck.get(0)); // expect: xss
        deck.clear();
        out.println(deck);

        String[] lanes = {"left", "right"};
        mark(lanes, car);
        out.println(lanes[0]);
        out.println(lanes[1]); // expect: xss

        Map<String, String> tickets = new HashMap<>();
        tickets.put(car, "paid");
        for (Map.Entry<String, String> each : tickets.entrySet()) {
            out.println(each.getValue());
            out.println(each.getKey()); // expect: xss
        }
        Map<String, String> notes = new HashMap<>();
        notes.put("a", car);
        notes.put("a", "replaced");
        out.println(notes.get("a"));
        Map<String, List<String>> lines = new HashMap<>();
        lines.computeIfAbsent("slow", key -> new ArrayList<>()).add(car);
        out.println(lines.get("slow").get(0)); // expect: xss
        out.println(lines.get("fast"));
    }
}
