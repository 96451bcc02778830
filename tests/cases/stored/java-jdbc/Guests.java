import java.sql.*;
import javax.servlet.http.*;
import org.owasp.encoder.Encode;

public class Guests extends HttpServlet {
  private Connection connection;

  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws Exception {
    PreparedStatement insert = connection.prepareStatement("INSERT INTO guests (name, town) VALUES (?, ?)");
    insert.setString(1, request.getParameter("name"));
    insert.setString(2, Encode.forHtml(request.getParameter("town")));
    insert.executeUpdate();
  }

  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
    ResultSet rows = connection.prepareStatement("SELECT town, name FROM guests").executeQuery();
    while (rows.next()) {
      response.getWriter().println(rows.getString("name")); // expect: xss
      response.getWriter().println(rows.getString(2)); // expect: xss
      response.getWriter().println(rows.getString(1));
    }
    ResultSet rooms = connection.createStatement().executeQuery("SELECT name FROM rooms");
    response.getWriter().println(rooms.getString("name"));
  }
}
