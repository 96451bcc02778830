package maps;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import java.net.*;
import java.nio.file.*;
import java.util.regex.*;

public class Atlas extends HttpServlet {
    private static final Pattern SHEET = Pattern.compile("([a-z]+)-(.*)");
    private static final Set<String> HOSTS = Set.of("tiles.example");

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        File base = new File("/srv/maps");
        new FileInputStream(new File(base, name)); // expect: path-traversal
        new FileInputStream(new File(base, new File(name).getName()));
        File sheet = new File(base, name);
        if (sheet.getCanonicalPath().startsWith(base.getCanonicalPath() + File.separator)) sheet.delete();
        if (sheet.getAbsolutePath().startsWith("/srv/maps/")) sheet.delete(); // expect: path-traversal
        if (!name.contains("..")) {
            Files.readString(Paths.get("/srv/maps", name));
            Files.readString(Paths.get("/srv/maps").resolve(name)); // expect: path-traversal
        }
        Files.copy(request.getInputStream(), Paths.get("/srv/maps/upload"));
        Matcher parts = SHEET.matcher(name);
        if (parts.matches()) {
            new File(base, parts.group(1)).delete();
            new File(base, parts.group(2)).delete(); // expect: path-traversal
        }

        URL tile = new URL(request.getParameter("tile"));
        if (HOSTS.contains(tile.getHost())) tile.openStream();
        if (tile.getProtocol().equals("https")) tile.openStream(); // expect: ssrf
        new URL("https", "tiles.example", name).openStream();

        List<String> command = new ArrayList<>(List.of("convert", "--"));
        command.add(name);
        new ProcessBuilder(command).start();
        new ProcessBuilder("/bin/sh", "-c", "convert \"$1\"", "sh", name).start();
        Runtime.getRuntime().exec(new String[] {"cmd.exe", "/c", "convert", name}); // expect: cmdi
        Runtime.getRuntime().exec("convert", new String[] {"SHEET=" + name});
        Runtime.getRuntime().exec("convert", new String[] {name}); // expect: cmdi
    }
}
