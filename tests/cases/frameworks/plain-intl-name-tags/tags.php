<?php
$name = $_GET['name'] ?? '';
$fee = $_GET['fee'] ?? '0';

function show_name(string $name): void
{
    echo mb_strimwidth($name, 0, 80, '...'); // expect: xss
    echo mb_strwidth($name);
    echo Normalizer::normalize($name, Normalizer::FORM_C); // expect: xss
    echo grapheme_substr($name, 0, 60); // expect: xss
    echo grapheme_strlen($name);
    echo transliterator_transliterate('Any-Latin; Latin-ASCII', $name); // expect: xss
    echo htmlentities(iconv('UTF-8', 'ASCII//TRANSLIT', $name));
    echo mb_detect_encoding($name, ['ASCII', 'UTF-8']);
    echo soundex($name), levenshtein($name, 'guest');
}

function show_fee(string $name, string $fee): void
{
    $money = new NumberFormatter('en_GB', NumberFormatter::CURRENCY);
    echo $money->formatCurrency((float) $fee, 'GBP');
    echo MessageFormatter::formatMessage('en_GB', 'Paid by {0}', [$name]); // expect: xss
    echo MessageFormatter::formatMessage('en_GB', 'Paid by {0}', [htmlspecialchars($name)]);
    echo date($_GET['style'] ?? 'Y-m-d'); // expect: xss
    echo date('j F Y', strtotime($_GET['day'] ?? 'today'));
}

echo '<section>';
show_name($name);
show_fee($name, $fee);
echo '</section>';
