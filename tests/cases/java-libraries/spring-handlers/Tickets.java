package theatre;

import java.util.*;
import org.springframework.http.*;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;
import java.net.URI;
import javax.validation.Valid;
import javax.validation.constraints.Pattern;
import org.springframework.validation.BindingResult;

interface TicketApi {
    @GetMapping("/seat")
    String seat(@RequestParam("row") String row);
}

class Order {
    @Pattern(regexp = "\\d+") String count;
    List<Long> seats;
    UUID show;
}

@RestController
public class Tickets implements TicketApi {
    private JdbcTemplate jdbc;

    @Override
    public String seat(String row) {
        return "Row " + row; // expect: xss
    }

    @GetMapping(value = "/{id:[0-9]+}/{name}", produces = MediaType.APPLICATION_JSON_VALUE)
    public String show(@PathVariable String id, @PathVariable String name, @RequestParam List<Long> seats) {
        jdbc.update("DELETE FROM shows WHERE id = " + id + " AND seat IN " + seats);
        jdbc.update("DELETE FROM shows WHERE name = " + name); // expect: sqli
        jdbc.update(connection -> {
            var statement = connection.prepareStatement("DELETE FROM shows WHERE name = ?");
            statement.setString(1, name);
            return statement;
        });
        jdbc.update(connection -> connection.prepareStatement("DROP TABLE " + name)); // expect: sqli
        return name;
    }

    @PostMapping("/order")
    public ResponseEntity<?> order(@Valid Order order, BindingResult errors) {
        if (errors.hasErrors()) {
            return ResponseEntity.badRequest().body("Bad count " + order.count); // expect: xss
        }
        jdbc.update("UPDATE shows SET sold = " + order.count + " WHERE id = '" + order.show + "'");
        return ResponseEntity.ok(order);
    }

    @GetMapping("/leave")
    public ResponseEntity<String> leave(@RequestHeader("Referer") String from) {
        HttpHeaders headers = new HttpHeaders();
        headers.setLocation(URI.create(from)); // expect: open-redirect
        headers.setContentType(MediaType.TEXT_PLAIN);
        return new ResponseEntity<>(from, headers, HttpStatus.FOUND);
    }
}
