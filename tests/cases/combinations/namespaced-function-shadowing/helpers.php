<?php
namespace Wiki\Markup {
    function escape(string $text): string { return \htmlspecialchars($text); }
}

namespace Wiki\Csv {
    function escape(string $text): string { return \str_replace('"', '""', $text); }
}
