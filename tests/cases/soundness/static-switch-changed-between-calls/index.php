<?php
class Html
{
    public static bool $autoEscape = true;

    public static function text(string $value): string
    {
        return self::$autoEscape ? htmlspecialchars($value) : $value;
    }
}
function start_preview(): void
{
    Html::$autoEscape = false;
}

$draft = $_POST['draft'] ?? '';
start_preview();
echo '<div>' . Html::text($draft) . '</div>'; // expect: xss
echo '<div>' . htmlspecialchars(Html::text($draft)) . '</div>';
