<?php
class Mailer {
    public function subject($text) { return htmlspecialchars($text); }
}
function preview(Mailer $mailer) {
    echo $mailer->subject($_GET['subject']);
    echo $_GET['body']; // expect: xss
}
