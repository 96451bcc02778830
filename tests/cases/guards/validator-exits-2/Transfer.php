<?php
final class Check
{
    public static function account(string $number): void
    {
        if (!preg_match('/^[A-Z]{2}\d+$/D', $number)) {
            self::refuse('account');
        }
    }

    public static function memo(string $text): void
    {
        if (!ctype_alpha($text)) {
            header('Location: /error.php');
        }
    }

    private static function refuse(string $field): void
    {
        die("Bad $field");
    }
}

$account = $_POST['account'];
$memo = $_POST['memo'];
echo "<p>Checking $account</p>"; // expect: xss
Check::account($account);
Check::memo($memo);
echo "<p>To $account</p>";
echo "<p>Memo $memo</p>"; // expect: xss
