package lobby;

import java.util.*;
import org.springframework.http.*;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.*;
import org.springframework.web.util.HtmlUtils;

interface Greeter { String greet(String name); }

@Service
@Primary
class PoliteGreeter implements Greeter {
    public String greet(String name) { return "Dear " + HtmlUtils.htmlEscape(name); }
}

@Service("blunt")
class BluntGreeter implements Greeter {
    public String greet(String name) { return "Hey " + name; }
}

@RestController
public class Greetings {
    @Autowired private Greeter usual;
    @Autowired @Qualifier("politeGreeter") private Greeter formal;
    private final Greeter quick;

    Greetings(@Qualifier("blunt") Greeter quick) { this.quick = quick; }

    @GetMapping("/usual")
    String usual(String name) { return usual.greet(name) + formal.greet(name); }

    @GetMapping("/quick")
    String quick(String name) { return quick.greet(name); } // expect: xss
}
