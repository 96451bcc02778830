<?php
class SMTP {
    public $do_debug;
    protected function edebug($text, $level) {
        if ($level > $this->do_debug) return;
        echo $text;
    }
    public function send($line) {
        $this->edebug("CLIENT: $line", 1);
        echo "Sent $line"; // expect: xss
    }
}
