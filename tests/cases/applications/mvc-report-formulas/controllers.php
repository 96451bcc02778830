<?php
abstract class BaseController
{
    protected function input(string $key, string $default = ''): string
    {
        return (string) ($_POST[$key] ?? $default);
    }

    protected function fail(string $reason): never
    {
        http_response_code(422);
        exit($reason);
    }
}

class ReportController extends BaseController
{
    private const OPERATORS = ['plus' => '+', 'minus' => '-', 'times' => '*'];

    public function scaleAction(): void
    {
        $operator = self::OPERATORS[$this->input('op')] ?? $this->fail('Bad operator');
        $factor = (float) $this->input('factor', '1');
        $_SESSION['result'] = eval("return 100 $operator ($factor);");
    }

    public function customAction(): void
    {
        $formula = str_replace('{total}', '100', $this->input('formula'));
        if ($formula === '') {
            $this->fail('Empty formula');
        }
        $_SESSION['result'] = eval("return $formula;"); // expect: codei
    }
}
