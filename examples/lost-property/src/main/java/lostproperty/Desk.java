package lostproperty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.HtmlUtils;

@RestController
public class Desk {
    private static final Path PHOTOS = Path.of("/srv/lost-property/photos");

    private final Shelf shelf;

    public Desk(Shelf shelf) {
        this.shelf = shelf;
    }

    @GetMapping("/station")
    public String station(@RequestParam String station) {
        int waiting = shelf.foundAt(station).size();
        return "<p>" + waiting + " things were found at " + station + ".</p>"; // expect: xss
    }

    @GetMapping("/line")
    public String line(@RequestParam String line) {
        int waiting = shelf.foundOn(line).size();
        return "<p>" + waiting + " things were found on the " + HtmlUtils.htmlEscape(line) + ".</p>";
    }

    @GetMapping("/all")
    public List<Item> all(@RequestParam String order) {
        return shelf.sortedBy(order);
    }

    @GetMapping(value = "/photo", produces = "image/jpeg")
    public byte[] photo(@RequestParam String name) throws IOException {
        return Files.readAllBytes(PHOTOS.resolve(name)); // expect: path-traversal
    }

    @GetMapping(value = "/thumbnail", produces = "image/jpeg")
    public byte[] thumbnail(@RequestParam String name) throws IOException {
        Path file = PHOTOS.resolve("small").resolve(name).normalize();
        if (!file.startsWith(PHOTOS)) {
            throw new IOException("no such photo");
        }
        return Files.readAllBytes(file);
    }
}
