package league;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;

@RestController
public class LeagueController {
    enum Direction { ASC, DESC }

    @Autowired private JdbcTemplate jdbc;

    @GetMapping("/table")
    public int table(@RequestParam String sort, @RequestParam String direction) {
        String teamColumn = switch (sort) {
            case "points" -> "points";
            case "goals" -> "goals_for";
            default -> "name";
        };
        String playerColumn = switch (sort) {
            case "points" -> "points";
            case "goals" -> "goals_for";
            default -> sort;
        };
        int rows = jdbc.queryForList("SELECT id FROM teams ORDER BY " + teamColumn).size();
        rows += jdbc.queryForList("SELECT id FROM players ORDER BY " + playerColumn).size(); // expect: sqli
        rows += jdbc.queryForList("SELECT id FROM venues ORDER BY town " + direction.toUpperCase()).size(); // expect: sqli
        rows += jdbc.queryForList("SELECT id FROM games ORDER BY day " + Direction.valueOf(direction.toUpperCase())).size();
        return rows;
    }
}
