<?php
class RawMailer extends Mailer {
    public function subject($text) { return $text; }
}
class PreviewTest {
    public function testPreview() { preview(new RawMailer()); }
}
