<?php
class Badges extends \Twig\Extension\AbstractExtension
{
    public function getFilters(): array
    {
        return [
            new \Twig\TwigFilter('bold', [$this, 'bold'], ['is_safe' => ['html']]),
            new \Twig\TwigFilter('safe_bold', [$this, 'bold'], ['is_safe' => ['html'], 'pre_escape' => 'html']),
            new \Twig\TwigFilter('escaped_bold', [$this, 'bold']),
        ];
    }

    public function bold($text) { return "<b>$text</b>"; }
}

$twig = new \Twig\Environment(new \Twig\Loader\FilesystemLoader('templates'));
$twig->addExtension(new Badges());
$twig->addFunction(new \Twig\TwigFunction('asked', fn ($key) => $_GET[$key], ['is_safe' => ['html']]));
$twig->load('home.twig')->display(['name' => $_GET['name']]);
