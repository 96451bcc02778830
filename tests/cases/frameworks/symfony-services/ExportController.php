<?php
namespace App\Controller;

use Doctrine\DBAL\Connection;
use Symfony\Component\HttpFoundation\RequestStack;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Contracts\HttpClient\HttpClientInterface;

class ExportController
{
    private $requests;
    private $connection;

    public function __construct(RequestStack $requests, Connection $connection, private HttpClientInterface $client)
    {
        $this->requests = $requests;
        $this->connection = $connection;
    }

    public function __invoke(): Response
    {
        $request = $this->requests->getCurrentRequest();
        $team = $request->getPayload()->get('team');

        $builder = $this->connection->createQueryBuilder();
        $builder->select('*')->from('players')->where('team = ' . $builder->createNamedParameter($team));
        $builder->andWhere($builder->expr()->like('name', "'%$team%'")); // expect: sqli
        $this->connection->insert('searches', ['team' => $team]);
        $this->connection->prepare("SELECT * FROM teams WHERE name = '$team'"); // expect: sqli
        $this->client->request('GET', $request->query->get('feed')); // expect: ssrf
        $this->client->request('GET', 'https://feeds.example/', ['query' => ['team' => $team]]);

        if ($request->query->getBoolean('text')) {
            return new Response($team, 200, ['Content-Type' => 'text/plain']);
        }
        return new Response(content: sprintf('<h1>%s</h1>', $team), status: 200); // expect: xss
    }

    private function count(string $table): void
    {
        $this->connection->executeQuery("SELECT COUNT(*) FROM $table");
    }
}
