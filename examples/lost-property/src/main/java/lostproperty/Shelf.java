package lostproperty;

import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Repository;

@Repository
public class Shelf {
    private static final Set<String> COLUMNS = Set.of("found_on", "description");
    private static final RowMapper<Item> ITEM =
            (row, number) -> new Item(row.getLong("id"), row.getString("description"), row.getString("photo"));

    private final JdbcTemplate jdbc;

    public Shelf(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public List<Item> foundAt(String station) {
        return jdbc.query("SELECT * FROM items WHERE station = '" + station + "'", ITEM); // expect: sqli
    }

    public List<Item> foundOn(String line) {
        return jdbc.query("SELECT * FROM items WHERE line = ?", ITEM, line);
    }

    public List<Item> sortedBy(String column) {
        return jdbc.query("SELECT * FROM items ORDER BY " + (COLUMNS.contains(column) ? column : "id"), ITEM);
    }
}
