package pool;

import java.util.*;
import org.springframework.http.*;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;

record LockerId(UUID value) {}

class Booking {
    LockerId locker;
    String swimmer;
}

@RestController
public class Lockers {
    private static String ownerKey = Lockers.class.getName() + ".owner";
    private com.vendor.Directory directory;
    private JdbcTemplate jdbc;

    @PostMapping("/lockers")
    public void book(@RequestBody Booking booking, javax.servlet.http.HttpSession session) {
        jdbc.update("DELETE FROM keys WHERE row = " + directory.rowOf(booking.locker));
        jdbc.update("DELETE FROM keys WHERE row = " + directory.rowOf(booking.swimmer)); // expect: sqli
        session.setAttribute(ownerKey, booking.swimmer);
        jdbc.update("DELETE FROM keys WHERE row = " + session.getAttribute("row"));
        jdbc.update("DELETE FROM keys WHERE row = " + session.getAttribute(ownerKey)); // expect: sqli
    }
}
