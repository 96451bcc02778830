<?php
final class Colour
{
    public function __construct(public readonly string $hex)
    {
        if (strlen($hex) !== 6 || !ctype_xdigit($hex)) {
            throw new DomainException('Invalid colour');
        }
    }
}
final class Caption
{
    public function __construct(public readonly string $text)
    {
        if (mb_strlen($text) > 120) {
            throw new DomainException('Caption too long');
        }
    }
}

$colour = new Colour($_GET['colour']);
$caption = new Caption($_GET['caption']);
echo '<div style="background: #' . $colour->hex . '">';
echo $caption->text . '</div>'; // expect: xss
