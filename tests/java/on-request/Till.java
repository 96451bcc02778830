import java.io.*;
import java.security.*;
import java.util.*;
import javax.crypto.Cipher;
import javax.servlet.http.*;
import javax.xml.parsers.*;

class Till extends HttpServlet {
  static final String OLD = "MD5";

  void doGet(HttpServletRequest in, HttpServletResponse out) throws Exception {
    int count = Integer.parseInt(in.getParameter("count"));
    int cents = count * 250; // flaw: integer-overflow
    long wide = (long) count * 250;
    short small = (short) count; // flaw: integer-overflow
    if (count > 0 && count < 1000) cents = count * 250;
    if (count < 1000) cents = count + 1;
    if (count > 0) cents = count + 1; // flaw: integer-overflow
    cents = Math.multiplyExact(count, 250);
  }

  void doPost(HttpServletRequest in, HttpServletResponse out) throws Exception {
    MessageDigest.getInstance(OLD); // flaw: weak-hash
    MessageDigest.getInstance("SHA-256");
    MessageDigest.getInstance(new Properties().getProperty("till.digest", "SHA-512")); // flaw: weak-hash
    Cipher.getInstance("DES/CBC/PKCS5Padding"); // flaw: weak-cipher
    Cipher.getInstance("AES/GCM/NoPadding");
    new Random().nextInt(); // flaw: weak-random
    new SecureRandom().nextInt();

    Cookie open = new Cookie("drawer", "open");
    out.addCookie(open); // flaw: insecure-cookie
    Cookie closed = new Cookie("drawer", "closed");
    closed.setSecure(true);
    out.addCookie(closed);

    in.getSession().setAttribute("clerk", in.getParameter("clerk")); // flaw: trust-boundary
    in.getSession().setAttribute("shift", "late");
  }

  void doPut(HttpServletRequest in, HttpServletResponse out) throws Exception {
    DocumentBuilderFactory lax = DocumentBuilderFactory.newInstance();
    lax.newDocumentBuilder().parse(in.getInputStream()); // flaw: xxe
    DocumentBuilderFactory strict = DocumentBuilderFactory.newInstance();
    strict.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    strict.newDocumentBuilder().parse(in.getInputStream());

    Part receipt = in.getPart("receipt");
    receipt.write("receipts/" + receipt.getSubmittedFileName()); // flaw: file-upload
    receipt.write("receipts/" + receipt.getSubmittedFileName() + ".png");
  }
}
