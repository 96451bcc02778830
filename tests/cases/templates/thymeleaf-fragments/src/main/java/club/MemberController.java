package club;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;

@Controller
public class MemberController {
    public record Member(String name, String rank) {}

    @GetMapping("/members")
    public String members(@RequestParam String name, @RequestParam String site, Model model) {
        model.addAttribute("members", List.of(new Member(name, "<b>New</b>")));
        model.addAttribute("site", site);
        return "members";
    }
}
