package reserve;

import java.util.*;
import org.springframework.http.*;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;

interface BirdMapper {
    List<String> search(Filter filter);
    List<String> byRings(List<String> rings);
}

class Filter {
    private String order;
    private int page;
    private final String table = "birds";
    public String getOrder() { return order; }
    public int getPage() { return page; }
    public String getTable() { return table; }
}

@RestController
public class Birds {
    private BirdMapper birds;

    @GetMapping("/birds")
    public void search(Filter filter, @RequestParam List<String> rings) {
        birds.search(filter);
        birds.byRings(rings);
    }
}
