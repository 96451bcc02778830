import com.sun.source.util.JavacTask;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/** Parses the files that a list names with javac's parser, and does nothing else. */
public class Baseline {
  public static void main(String[] arguments) throws Exception {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, StandardCharsets.ISO_8859_1);
    var sources = files.getJavaFileObjectsFromStrings(Files.readAllLines(Path.of(arguments[0])));
    ((JavacTask) compiler.getTask(null, files, problem -> {}, List.of("-proc:none"), null, sources)).parse();
  }
}
