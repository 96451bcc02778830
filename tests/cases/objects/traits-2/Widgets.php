<?php
trait PrintsRaw
{
    public function show($text)
    {
        return "<div>$text</div>";
    }
}

trait PrintsEscaped
{
    public function show($text)
    {
        return '<div>' . htmlspecialchars($text) . '</div>';
    }
}

class Widget
{
    use PrintsRaw, PrintsEscaped {
        PrintsEscaped::show insteadof PrintsRaw;
        PrintsRaw::show as showMarkup;
    }
}

class Notice
{
    use PrintsRaw;

    public function show($text)
    {
        return '<div>' . strlen($text) . '</div>';
    }
}

$widget = new Widget();
echo $widget->show($_GET['text']);
echo $widget->showMarkup($_GET['text']); // expect: xss
echo (new Notice())->show($_GET['text']);
