<?php
class FilterText
{
    public function escaped(string $text): string { return ldap_escape($text, flags: LDAP_ESCAPE_FILTER); }
    public function lowered(string $text): string { return mb_strtolower($text); }
}

function clause(string $attribute, string $value, Closure $prepare): string
{
    return '(' . $attribute . '=' . $prepare($value) . ')';
}

$text = new FilterText();
$ldap = ldap_connect('ldap://people.example');
$mail = $_GET['mail'] ?? '';

ldap_list($ldap, 'ou=people,dc=example', clause('mail', $mail, $text->escaped(...)));
ldap_list($ldap, 'ou=people,dc=example', clause('mail', $mail, $text->lowered(...))); // expect: ldapi
