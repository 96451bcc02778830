<?php
class Messages
{
    public array $items = [];
}
class Validator
{
    public function __construct(private Messages $messages) {}

    public function email(string $value): void
    {
        if (!str_contains($value, '@')) {
            $this->messages->items[] = "$value is not an email address";
        }
    }
}
class Banner
{
    public function __construct(private Messages $messages) {}

    public function html(): string
    {
        return implode('<br>', $this->messages->items);
    }
}

$errors = new Messages();
$errorBanner = new Banner($errors);
$newsBanner = new Banner(new Messages());
(new Validator($errors))->email($_POST['email'] ?? '');
echo $newsBanner->html();
echo $errorBanner->html(); // expect: xss
