<?php
namespace App\Controller;

use Doctrine\DBAL\Connection;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

class SurveyController
{
    public function __construct(private readonly Connection $db) {}

    #[Route('/survey/{slug}/step/{step}')]
    public function step(string $slug, int $step, Request $request): Response
    {
        $query = $this->db->createQueryBuilder()->select('id')->from('question');
        $query->where('step = ' . $step);
        $query->andWhere('survey = ' . $query->createNamedParameter($slug));
        $this->db->executeStatement("UPDATE survey SET views = views + 1 WHERE slug = '$slug'"); // expect: sqli
        $questions = count($query->fetchFirstColumn());

        $response = new Response();
        if ($request->request->has('answer')) {
            $response->setContent('<p>You said ' . $request->request->get('answer') . '</p>'); // expect: xss
        } else {
            $response->setContent("<p>Step $step has $questions questions</p>");
        }
        return $response;
    }

    #[Route('/survey/resume', methods: ['POST'])]
    public function resume(Request $request): Response
    {
        $draft = unserialize(gzinflate(base64_decode($request->request->get('draft')))); // expect: unserialize
        $score = $request->request->getInt('score');
        $passed = eval("return $score >= 10;");
        $skip = eval('return ' . $request->request->get('skip_if', 'false') . ';'); // expect: codei
        return new Response($draft && $passed && !$skip ? 'Resumed' : 'Start again');
    }
}
