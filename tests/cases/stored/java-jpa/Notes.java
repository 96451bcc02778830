import java.util.List;
import javax.persistence.Entity;
import javax.servlet.http.HttpServletResponse;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;

@Entity
class Note {
  private String bodyText;
  private String colour;

  String getBodyText() { return bodyText; }
  String getColour() { return colour; }
  void setBodyText(String text) { bodyText = text; }
  void setColour(String name) { colour = name; }
}

interface NoteRepository extends JpaRepository<Note, Long> {}

@RestController
public class Notes {
  private NoteRepository notes;
  private JdbcTemplate jdbc;

  @PostMapping("/notes")
  public void add(@RequestParam String text, @RequestParam String tag) {
    Note note = new Note();
    note.setBodyText(text);
    note.setColour("yellow");
    notes.save(note);
    jdbc.update("INSERT INTO tags (kind, label) VALUES (?, ?)", "plain", tag);
  }

  @GetMapping("/notes")
  public void show(HttpServletResponse response) throws Exception {
    for (Note note : notes.findAll()) {
      response.getWriter().println(note.getBodyText()); // expect: xss
      response.getWriter().println(note.getColour());
    }
    response.getWriter().println(jdbc.queryForObject("SELECT body_text FROM note", String.class)); // expect: xss
    List<String> labels = jdbc.query("SELECT * FROM tags", (row, n) -> row.getString("label"));
    List<String> kinds = jdbc.query("SELECT * FROM tags", (row, n) -> row.getString("kind"));
    response.getWriter().println(labels.get(0)); // expect: xss
    response.getWriter().println(kinds.get(0));
  }
}
