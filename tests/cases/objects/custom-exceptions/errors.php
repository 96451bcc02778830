<?php
class MissingPage extends RuntimeException
{
    public function __construct(public string $slug, public string $section)
    {
        parent::__construct("No page $slug");
    }
}

class Refused extends Exception
{
}

function open_page(string $slug): void
{
    if (strlen($slug) > 50) {
        throw new Refused('Too long');
    }
    throw new MissingPage($slug, 'docs');
}

try {
    open_page($_GET['slug']);
} catch (Refused $refused) {
    echo $refused->getMessage();
} catch (MissingPage $missing) {
    echo $missing->section;
    echo $missing->getMessage(); // expect: xss
}
